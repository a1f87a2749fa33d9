/** The one page that another site may frame: the way out of an LMS's frame. */
export const FRAMED_PATH = "/lti/open";
