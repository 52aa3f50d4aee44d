таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

таа	таа	Pp3-snn
работи	работи	Vmpip3s-n

нови	нов	Afp-p-n
работи	работа	Ncfpnn

стари	стар	Afp-p-n
работи	работа	Ncfpnn

таа	таа	Pp3-snn
носи	носи	Vmpip3s-n
нови	нов	Afp-p-n
работи	работа	Ncfpnn

нови	нов	Afp-p-n
работи	работа	Ncfpnn

таа	таа	Pp3-snn
носи	носи	Vmpip3s-n
стари	стар	Afp-p-n
книги	книга	Ncfpnn

