/** What all routes share: admission, bounded request bodies, strict JSON and the OpenAPI description. */
@NullMarked
package io.polarpac.api.http;

import org.jspecify.annotations.NullMarked;
