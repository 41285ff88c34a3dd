package io.beachmark.kit.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.beachmark.events.json.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Makes every answer follow the conventions of {@link Json}. */
@Singleton
class JsonAnswers implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
