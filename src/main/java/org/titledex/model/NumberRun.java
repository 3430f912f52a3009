package org.titledex.model;

/**
 * What a library has of one run of a series' numbering.
 *
 * @param run 1, or 2 for a new series, 3 for a third and so on
 * @param first the lowest whole number held
 * @param last the highest
 * @param missing how many whole numbers between them no volume holds
 */
public record NumberRun(int run, long first, long last, long missing) {}
