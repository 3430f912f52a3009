package org.titledex.http.server;

import io.undertow.server.HttpServerExchange;

/**
 * What an endpoint is asked.
 *
 * @param path without the path of the base URL
 * @param parameters those of the query string and of a posted form
 */
public record HttpCall(HttpServerExchange exchange, String path, Parameters parameters) {}
