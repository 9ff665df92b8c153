// Express and http-proxy-middleware as their READMEs set them up, with no authentication. Arguments: port, target.
import express from 'express';
import { createProxyMiddleware } from 'http-proxy-middleware';

const [port, target] = process.argv.slice(2);
const proxy = createProxyMiddleware({ target, changeOrigin: true });
express().use(proxy).listen(Number(port), '127.0.0.1', 4096).on('upgrade', proxy.upgrade);
