package org.titledex.engine.solr;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;

/** Marks tests that run only when asked for, and may take a {@link TestCluster} as a parameter. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "titledex.solr",
    matches = "true",
    disabledReason = "starts a real SolrCloud; run with -Dtitledex.solr=true")
@ExtendWith(TestCluster.Shared.class)
@interface NeedsCluster {}
