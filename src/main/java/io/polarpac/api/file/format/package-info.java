/** Readers of LLR files and rate profiles as other tools write them. */
@NullMarked
package io.polarpac.api.file.format;

import org.jspecify.annotations.NullMarked;
