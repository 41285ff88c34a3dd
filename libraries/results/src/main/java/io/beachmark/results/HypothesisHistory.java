package io.beachmark.results;

import io.beachmark.mechanics.hypotheses.Hypothesis;

/** The share of life that a hypothesis sees used, with its critical damage as it is now. */
public record HypothesisHistory(Hypothesis hypothesis, Series lifeUsed) {}
