/** Many patches played at once and heard apart, for comparing sounds. */
package io.sideband.engine.batch;
