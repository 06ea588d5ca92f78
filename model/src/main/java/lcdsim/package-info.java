/** The value types of the public API: buses, pins, pictures and findings. */
package lcdsim;
