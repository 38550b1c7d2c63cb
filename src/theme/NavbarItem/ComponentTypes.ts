import ComponentTypes from '@theme-init/NavbarItem/ComponentTypes';
import Switchers from '../../components/Editions/Switchers.tsx';

export default {...ComponentTypes, 'custom-editions': Switchers};
