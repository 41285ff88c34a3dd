package io.beachmark.cli.agent;

import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.text.TextLayout;
import io.beachmark.formats.text.TextPosition;

/**
 * How far one file has been turned into batches.
 *
 * @param number counts the files from 0, in the order in which they were begun
 * @param turn rises with each bookmark written, for whichever file. The bookmark with the highest
 *     turn holds the sequence number of the next batch.
 * @param name the file's name when it was last read
 */
record Bookmark(
        int number,
        long turn,
        String name,
        FileFingerprint mark,
        TextLayout layout,
        Mapping mapping,
        TextPosition position,
        Converter.State converter) {}
