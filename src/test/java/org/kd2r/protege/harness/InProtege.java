package org.kd2r.protege.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs the test methods of a class inside a real Protégé, which all such classes share.
 *
 * <p>Each method takes one {@link Protege}. It sees Swing, Protégé, the OWL API and AssertJ, but
 * like a user it sees none of the plugin's classes. Lifecycle methods such as {@code @BeforeAll}
 * stay in JUnit's process, and can hand values over in system properties named {@code kd2r.*}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(ProtegeExtension.class)
public @interface InProtege {}
