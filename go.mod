module dsmw

go 1.26
