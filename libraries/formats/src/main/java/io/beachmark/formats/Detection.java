package io.beachmark.formats;

import io.beachmark.formats.binary.Catman;
import io.beachmark.formats.binary.Rpc3;
import io.beachmark.formats.binary.Tdms;
import io.beachmark.formats.text.SheetRecording;
import io.beachmark.formats.text.TextRecording;
import io.beachmark.formats.text.Workbook;

/** Tells a file's format from its first bytes. */
final class Detection {
    private Detection() {}

    static Recording open(ByteSource source, ReadOptions options) {
        byte[] head = source.bytes(0, 64);
        if (Workbook.recognises(head)) {
            return SheetRecording.open(source, options);
        }
        if (Tdms.recognises(head)) {
            return Tdms.open(source);
        }
        if (Rpc3.recognises(head)) {
            return Rpc3.open(source);
        }
        return Catman.recognises(head) ? Catman.open(source) : TextRecording.open(source, options);
    }
}
