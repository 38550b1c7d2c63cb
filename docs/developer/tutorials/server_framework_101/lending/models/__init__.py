from . import lending_item
