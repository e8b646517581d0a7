import { type Bios, info, infoBios, infoManufacturer, infoModel, infoSerial } from '@shellac/sys';
import { fact, section } from './conventions.ts';

const [GENERIC, UNKNOWN] = ['Generic or unknown', 'Unknown'];

const inWords = (bios: Bios = {}): string => Object.values(bios).join(' ');

const manufacturer = fact('Print the maker of the machine', infoManufacturer, { otherwise: GENERIC });
const model = fact('Print the model of the machine', infoModel, { otherwise: GENERIC });
const serial = fact('Print the serial number of the machine, which usually takes root', infoSerial, {
  otherwise: UNKNOWN,
});
const bios = fact('Print the maker, version and date of the firmware', infoBios, { format: inWords, status: () => 0 });

export default section(['sys/info'], {
  sys_info: fact('Describe the hardware, or print one fact of it', info, {
    usage: ['[--manufacturer|--model|--serial|--bios]'],
    subcommands: { '--manufacturer': manufacturer, '--model': model, '--serial': serial, '--bios': bios },
    statuses: { usage: 1 },
    print: (found) => [
      `Manufacturer: ${found.manufacturer ?? GENERIC}\n`,
      `Model:        ${found.model ?? GENERIC}\n`,
      `Serial:       ${found.serial ?? UNKNOWN}\n`,
      `BIOS:         ${inWords(found.bios)}\n`,
    ],
  }),
  sys_info_manufacturer: manufacturer,
  sys_info_model: model,
  sys_info_serial: serial,
  sys_info_bios: bios,
});
