package org.titledex.model;

import java.util.List;

/**
 * What an index holds.
 *
 * @param locales those that browse can file by, the default first
 * @param notices what the keeper of the index should know, such as that its rules are out of date
 * @param version the release of Titledex that answers, which need not be the one that wrote the
 *     index
 */
public record Status(
    long records,
    long titles,
    List<String> locales,
    int format,
    List<String> notices,
    String version) {}
