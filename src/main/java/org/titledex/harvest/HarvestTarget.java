package org.titledex.harvest;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;

/**
 * What a harvest needs of an index.
 *
 * @param bookmarks gives a source's bookmark
 * @param folders gives a folder of this name that outlasts the process
 * @param indexer makes one run, in one commit, if the source still has this bookmark
 */
public record HarvestTarget(
    Function<String, Optional<String>> bookmarks,
    Function<String, Path> folders,
    BiFunction<String, IndexRequest, IndexReport> indexer) {}
