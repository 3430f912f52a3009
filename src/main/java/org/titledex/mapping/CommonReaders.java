package org.titledex.mapping;

import org.titledex.mapping.facts.LinkReader;
import org.titledex.mapping.facts.ShowingReader;
import org.titledex.mapping.series.SeriesReader;
import org.titledex.mapping.titles.CitedTitles;
import org.titledex.mapping.titles.TitleReader;
import org.titledex.mapping.values.Concepts;
import org.titledex.vocabulary.Vocabulary;

/** What a {@link ModelReader} is made from: the readers of all that models have in common. */
public record CommonReaders(
    Concepts concepts,
    TitleReader titles,
    CitedTitles cited,
    SeriesReader series,
    ShowingReader showings,
    LinkReader links) {
  public Vocabulary vocabulary() {
    return concepts.vocabulary();
  }
}
