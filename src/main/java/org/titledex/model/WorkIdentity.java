package org.titledex.model;

import org.jspecify.annotations.Nullable;

/**
 * The work that a record is an edition or a translation of, as far as its data says. Works that the
 * record only cites, contains, adapts or studies do not count.
 *
 * @param id the IRI of a Work or Hub that other records may name too, or may be
 * @param title the work's uniform title or the original's title, as it files, and without the
 *     language and date that tell one version from another: "Hamlet" for "Hamlet. French"
 * @param creator that work's first creator, where the data names one
 * @param mainEntry the record's own first creator is marked as its main one, as an author is and an
 *     editor or performer is not
 * @param collective the uniform title, or else the record's own, is one such as "Works" or "Poems.
 *     Selections", which different books share
 */
public record WorkIdentity(
    @Nullable String id,
    @Nullable String title,
    @Nullable String creator,
    boolean mainEntry,
    boolean collective) {
  /** Of a record that names no work. */
  public static final WorkIdentity UNSTATED = new WorkIdentity(null, null, null, false, false);
}
