package org.titledex.input;

import java.util.regex.Pattern;
import org.titledex.input.packing.Packing;
import org.titledex.input.parsing.UnreadableException;

/**
 * A file in a folder or an archive that is neither RDF nor MARC. It may be a manifest or a schema,
 * or else what a failed export left in place of its records.
 *
 * @param structured whether it is at least XML or JSON, and no HTML page
 */
public record PassedOverFile(String name, String cause, boolean structured) {
  private static final Pattern EXPORT_NAME =
      Pattern.compile("(?i)\\.(xml|json|jsonl|ndjson|zip|tar|tgz)$");

  /** Whether exports are often named so, though other files are too. */
  public static boolean isExportName(String name) {
    return EXPORT_NAME.matcher(Packing.withoutExtension(name)).find();
  }

  /** Whether it is named like an export, and is not even what its name says. */
  public boolean isFailedExport() {
    return !structured && isExportName(name);
  }

  /** Its name and what it is, in one line. */
  public String describe() {
    return new UnreadableException(cause).describe(name);
  }
}
