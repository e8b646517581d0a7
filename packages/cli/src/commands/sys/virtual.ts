import { isAws, isAzure, isContainer, virtStatus, virtType } from '@shellac/sys';
import { fact, section } from './conventions.ts';

export default section(['sys/virtual'], {
  sys_virt_type: fact('Print the kind of container or hypervisor, or unknown', virtType, { otherwise: 'unknown' }),
  sys_virt_status: fact('Print virtual, physical or unknown', virtStatus, { otherwise: 'unknown' }),
  is_container: fact('Test whether this system is a container', isContainer, { aliases: ['sys_is_container'] }),
  is_aws: fact('Test, from local files, whether this is an Amazon EC2 instance', isAws, { aliases: ['sys_is_aws'] }),
  is_azure: fact('Test, from local files, whether this is an Azure machine', isAzure, { aliases: ['sys_is_azure'] }),
});
