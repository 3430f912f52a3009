package org.titledex.model;

/**
 * A record that a citation may mean.
 *
 * @param score from 0 to 100
 * @param match whether it fits the citation and has no close rival
 */
public record ReconcileCandidate(Hit hit, int score, boolean match) {}
