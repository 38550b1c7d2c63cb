from . import lending_item
from . import lending_repair
from . import res_partner
