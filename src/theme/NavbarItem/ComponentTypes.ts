import ComponentTypes from '@theme-original/NavbarItem/ComponentTypes';
import Switchers from '../../components/Editions/Switchers.tsx';

export default {...ComponentTypes, 'custom-editions': Switchers};
