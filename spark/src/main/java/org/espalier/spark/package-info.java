/**
 * Virtual code on Apache Spark. {@link org.espalier.spark.Submit} is the job for files, and {@link
 * org.espalier.spark.VirtualFunction} is the function for columns.
 */
package org.espalier.spark;
