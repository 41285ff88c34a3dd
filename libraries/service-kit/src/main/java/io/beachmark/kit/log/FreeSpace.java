package io.beachmark.kit.log;

import java.util.OptionalLong;

/** Reports how much room the log has left. */
public interface FreeSpace {
    /** Returns the free space of the fullest log directory, unless no broker reports any. */
    OptionalLong freeBytes();
}
