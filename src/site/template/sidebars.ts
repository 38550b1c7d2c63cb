import {sidebars} from 'odoo-docs';

// A sidebar for each section, in the order that the pages give. Any other sidebars can stand here.
export default sidebars();
