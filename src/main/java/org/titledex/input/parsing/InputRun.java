package org.titledex.input.parsing;

import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Spares;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;

/**
 * What all the documents of one run share.
 *
 * @param base for relative IRIs and MARC control numbers, if the user gave one
 * @param checking whether faults are to be listed, so that MARC fields must be traceable
 */
public record InputRun(
    Destination destination,
    IriTerms terms,
    Spares<StatementBatch> batches,
    Warnings warnings,
    @Nullable String base,
    boolean checking,
    WorkerPool workers) {}
