from . import test_access
from . import test_data
from . import test_loan
