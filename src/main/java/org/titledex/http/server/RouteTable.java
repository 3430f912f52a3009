package org.titledex.http.server;

/** What the {@link Router} needs to know of the addresses. */
public interface RouteTable {
  /** The route at this path; the pages' route where there is no other. */
  Route at(String path);

  /** Whether a route other than the pages' is at this path. */
  boolean has(String path);
}
