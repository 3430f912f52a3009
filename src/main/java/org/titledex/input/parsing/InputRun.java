package org.titledex.input.parsing;

import org.jspecify.annotations.Nullable;

/**
 * What all the documents of one run share.
 *
 * @param base for relative IRIs and MARC control numbers, if the user gave one
 * @param notes who hears of MARC fields, in a run of {@code check}
 */
public record InputRun(
    Destination destination,
    Warnings warnings,
    @Nullable String base,
    @Nullable FieldNotes notes,
    WorkerPool workers) {}
