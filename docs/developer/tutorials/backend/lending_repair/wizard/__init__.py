from . import lending_repair_postpone
