/** A file's bytes and encoding, and streams of JSON and XML. */
@NullMarked
package io.offpeak.io.internal.file;

import org.jspecify.annotations.NullMarked;
