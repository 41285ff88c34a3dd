package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RollingLogTest {
    @Test
    void keepsTheLatestOutputInTwoFiles(@TempDir Path folder) throws IOException {
        try (var log = new RollingLog(folder.resolve("store.log"), 8)) {
            for (String line : List.of("aaaa", "bbbb", "cccc", "dddd", "eeee")) {
                log.write(line.getBytes(UTF_8));
            }
        }

        assertThat(folder.toFile().list()).containsOnly("store.log", "store.log.1");
        assertThat(folder.resolve("store.log.1")).hasContent("ccccdddd");
        assertThat(folder.resolve("store.log")).hasContent("eeee");
    }
}
