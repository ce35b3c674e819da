// Package marcconv is the root of a library that converts catalogue records
// between MARC 21 and UNIMARC. It exports nothing: package convert converts
// whole files, and package mapping converts records and fields.
package marcconv
