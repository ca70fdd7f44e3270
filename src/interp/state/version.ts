/** The fish whose behaviour this is. Plugins test it, as `$version`. */
export const FISH_VERSION = "4.8.1";
export const SHOAL_VERSION = "0.1.0";
