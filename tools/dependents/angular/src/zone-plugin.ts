import 'zone.js/plugins/zone-patch-rxjs';
