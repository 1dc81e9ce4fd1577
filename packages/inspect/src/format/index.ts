export { ambiguity, type Detection, detectFormat, formatLine } from './detect.ts';
