package cardioid;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that drive a window share one pointer and one keyboard, so they run in one process, one after another. */
@Suite
@SelectPackages("cardioid.ui")
@IncludeClassNamePatterns(".*WindowTest")
class AllWindowsTest {}
