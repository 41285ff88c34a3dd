package io.beachmark.formats;

import io.beachmark.formats.text.SheetRecording;
import io.beachmark.formats.text.TextRecording;
import io.beachmark.formats.text.Workbook;

/** Tells a file's format from its first bytes. */
final class Detection {
    private Detection() {}

    static Recording open(ByteSource source, ReadOptions options) {
        byte[] head = source.bytes(0, 512);
        if (Workbook.recognises(head)) {
            return SheetRecording.open(source, options);
        }
        return TextRecording.open(source, options);
    }
}
