package io.beachmark.results.inspections;

import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a DICONDE (ASTM E2339) header that say what was inspected and found. */
public record DicondeHeader(
        @Describe("Component") @Nullable String componentName,
        @Describe("Component id") @Nullable String componentId,
        @Describe("Material") @Nullable String material,
        @Describe("Grade") @Nullable String grade,
        @Describe(value = "Thickness", unit = "mm") @Nullable String thicknessMm,
        @Describe("Study date") @Nullable String studyDate,
        @Describe("Study time") @Nullable String studyTime,
        @Describe("Owner") @Nullable String owner,
        @Describe("Inspecting company") @Nullable String company,
        @Describe("Inspector") @Nullable String inspector,
        @Describe("Modality") @Nullable String modality,
        @Describe("Kind of image") @Nullable String sopClass,
        @Describe("Software") @Nullable String softwareVersions,
        @Describe("Study UID") @Nullable String studyUid,
        @Describe("Series UID") @Nullable String seriesUid,
        @Describe("Instance UID") @Nullable String instanceUid,
        @Describe("Transfer syntax") String transferSyntax,
        @Describe("Indications") List<Finding> indications) {
    /** An indication as the file's evaluator marked it. */
    public record Finding(
            @Nullable String number,
            @Nullable String label,
            @Nullable String type,
            @Nullable String disposition) {}
}
