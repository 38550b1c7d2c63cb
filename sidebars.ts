import {sidebars} from 'odoo-docs';

export default sidebars();
