package org.texturelab.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks slow tests, which {@code .ci/run} runs and a plain {@code mvn verify} skips. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "texturelab.requireAll",
    matches = "true",
    disabledReason = "runs only with -Dtexturelab.requireAll=true")
public @interface OnlyInAFullBuild {}
