package org.titledex.text;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that is built when first needed, once. Thread-safe. */
public final class Lazy<T> {
  private final Supplier<T> builder;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> builder) {
    this.builder = builder;
  }

  public T get() {
    T built = value;
    return built != null ? built : build();
  }

  private synchronized T build() {
    T built = value;
    if (built == null) {
      built = builder.get();
      value = built;
    }
    return built;
  }
}
