/** The operators' equations, worked out sample by sample in double precision, for sounds that have no series. */
package io.sideband.verify.model;
