package org.titledex.input.xml;

import com.ctc.wstx.exc.WstxLazyException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.titledex.input.parsing.DecodingReader;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.JenaTerms;
import org.titledex.input.parsing.NotRdfException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;

/** Reads RDF/XML with Jena's StAX parser over Woodstox. */
public final class RdfXmlParser {
  private static final String JENA_PARSER =
      "org.apache.jena.riot.lang.rdfxml.rrx_stax_sr.ParserRRX_StAX_SR";
  private static final Pattern RDF_ELEMENT = Pattern.compile("<([\\w.-]{1,40}:)?RDF[\\s>]");

  private RdfXmlParser() {}

  public static void parse(DecodingReader text, String head, StatementSink sink)
      throws IOException {
    SafeXml xml;
    try {
      xml = new SafeXml(text);
    } catch (XMLStreamException e) {
      throw new UnreadableException(cause(e), 1);
    }
    sink.locateBy(xml::line);
    RdfXmlEvents events = new RdfXmlEvents(xml, RDF_ELEMENT.matcher(head).find(), sink);
    JenaTerms terms =
        new JenaTerms(sink) {
          @Override
          public Node createURI(String iri, long line, long column) {
            boolean marked = iri.startsWith(RdfAttributes.UNCHECKED);
            return super.createURI(
                marked ? iri.substring(RdfAttributes.UNCHECKED.length()) : iri, line, column);
          }
        };
    terms.startAfter(xml.linesSkipped());
    try {
      runJena(events, terms, JenaTerms.each(terms::emit));
    } catch (WstxLazyException e) {
      throw new UnreadableException(cause(e));
    }
    if (!events.foundRdf()) {
      throw new NotRdfException("XML, but not RDF/XML");
    }
  }

  private static String cause(Exception e) {
    Throwable fault = e.getCause() instanceof XMLStreamException inner ? inner : e;
    return DocumentLimits.reworded(
        String.valueOf(fault.getMessage()).lines().findFirst().orElse("malformed XML"));
  }

  /** Jena's public readers make their own XML stream, with no room for mending or limits. */
  private static void runJena(XMLStreamReader events, ParserProfile terms, StreamRDF triples) {
    try {
      Class<?> parser = Class.forName(JENA_PARSER);
      Constructor<?> constructor =
          parser.getDeclaredConstructor(
              XMLStreamReader.class,
              String.class,
              ParserProfile.class,
              StreamRDF.class,
              Context.class);
      Method parse = parser.getDeclaredMethod("parse");
      constructor.setAccessible(true);
      parse.setAccessible(true);
      parse.invoke(constructor.newInstance(events, null, terms, triples, null));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of Jena has no " + JENA_PARSER, e);
    }
  }
}
