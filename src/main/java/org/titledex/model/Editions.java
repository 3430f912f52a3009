package org.titledex.model;

/**
 * The editions and translations of one work.
 *
 * @param count how many there are, the one shown among them
 * @param work the value for {@link Filters#work} that lists them
 */
public record Editions(long count, String work) {}
