package io.beachmark.cli.lab;

import io.beachmark.cli.client.LabClient;
import io.beachmark.events.CampaignTable;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the tables in {@code examples/campaigns}, each as a campaign named after its file. */
final class ExampleCampaigns {
    private ExampleCampaigns() {}

    static void load(LabClient lab) throws IOException, InterruptedException {
        Path folder = Installation.examples().resolve("campaigns");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
            for (Path file : files) {
                String name = file.getFileName().toString().replaceFirst("\\.json$", "");
                lab.importCampaign(name, Json.read(Files.readAllBytes(file), CampaignTable.class));
            }
        }
    }
}
