package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;

/** A probability-of-detection study that inspections can name, with its fit. */
public record SavedStudy(String id, PodStudy study, PodFit fit) {}
