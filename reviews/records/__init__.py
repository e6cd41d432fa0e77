"""The files that make the record: uploads, sealed reports, and the means to verify them."""

import warnings

# pyHanko imports a key type that nothing here uses, and would warn of it in every worker's log.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")
