from . import lending_category
from . import lending_item
from . import lending_loan
from . import lending_tag
